package dev.wirecurses.server.internal.access;

/**
 * Why an account cannot get in.
 *
 * @param forCaller a sentence for its holder
 * @param forOperator a phrase for a listing
 * @param endsSessions false where a key or the guests were taken away, which stops only new logins
 */
record Exclusion(String forCaller, String forOperator, boolean endsSessions) {
    private static final String UNAPPROVED = "Your account needs the operator's approval.";

    static final Exclusion DISABLED = new Exclusion("Your account has been disabled.", "disabled", true);
    static final Exclusion REMOVED = new Exclusion("Your account has been removed.", "removed", true);

    static final Exclusion REPLACED = new Exclusion("Another account now has your name.", "replaced", true);

    static Exclusion banned(String message) {
        return new Exclusion(message, "banned", true);
    }

    boolean needsApproval() {
        return forCaller.equals(UNAPPROVED);
    }

    static Exclusion unapproved(String cause, boolean endsSessions) {
        return new Exclusion(UNAPPROVED, "needs approval: " + cause, endsSessions);
    }
}
