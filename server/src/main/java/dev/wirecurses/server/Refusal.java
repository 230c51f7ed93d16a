package dev.wirecurses.server;

/** Why the server turned something down or cut a caller off. Later releases may add more. */
public enum Refusal {
    /** {@link Limit#CONNECTIONS} was reached. */
    SERVER_FULL,
    /** {@link Limit#CONNECTIONS_PER_ADDRESS} was reached. */
    ADDRESS_FULL,
    /** {@link Limit#CONNECTIONS_PER_MINUTE} was reached. */
    CONNECTION_RATE,
    /** {@link Limit#REKEYS_PER_MINUTE} was passed. */
    REKEY_RATE,
    /** The address is banned, for failed logins or by an admin. */
    BANNED,
    /** A wrong name or password. */
    WRONG_LOGIN,
    /** Too many passwords were waiting to be checked. */
    BUSY,
    /** {@link Limit#NEGOTIATION_TIME} ran out. */
    NEGOTIATION_TIMEOUT,
    /** {@link Limit#LOGIN_TIME} ran out. */
    LOGIN_TIMEOUT,
    /** {@link Limit#IDLE_TIME} ran out. */
    IDLE,
    /** {@link Limit#STALL_TIME} ran out, or the client kept asking for replies that it did not read. */
    STALLED,
    /** {@link Limit#CHANNELS} was reached. */
    CHANNELS,
    /** {@link Limit#SUBNEGOTIATION_BYTES} was passed. */
    SUBNEGOTIATION,
    /** A trusted proxy sent no valid PROXY header. */
    PROXY_HEADER,
    /** An SSH client asked for neither a terminal nor a command. */
    NO_TERMINAL,
    /** There is no app or command of that name, or the caller lacks its role. */
    NO_SUCH_APP,
    /** Memory was short, so a newcomer was refused or a caller was cut off. */
    MEMORY,
    /** Memory was short, so a caller got a smaller screen than their terminal. */
    SCREEN_MEMORY,
    /** Memory was short, so a paste was cut. */
    PASTE_MEMORY,
    /** The password was right, but the account is disabled, banned or in need of approval. */
    ACCOUNT_SHUT_OUT,
    /** The caller asked to resume, and has no session to go back to. */
    NOTHING_TO_RESUME
}
