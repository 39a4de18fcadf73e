package helpdesk

class Journal {
    static final List<String> entries = []

    static void note(String text) {
        println text
        entries << text
    }

    static String drain() {
        String text = entries.join(', ')
        entries.clear()
        text
    }
}
