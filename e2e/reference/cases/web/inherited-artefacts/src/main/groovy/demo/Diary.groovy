package demo

class Diary {
    static List<String> lines = [].asSynchronized()

    static void note(String text) {
        lines << text
    }

    static String drain() {
        String text = lines.toSorted().join('\n')
        lines.clear()
        text
    }
}
