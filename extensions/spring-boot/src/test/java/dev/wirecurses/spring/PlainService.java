package dev.wirecurses.spring;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A Boot application with no bean of its own. */
@EnableAutoConfiguration
public final class PlainService {
    private PlainService() {}

    public static void main(String[] args) {
        SpringApplication.run(PlainService.class, args);
    }
}
