package demo

class Diary {
    List<String> lines = []

    String drain() {
        String text = lines.join('\n')
        lines.clear()
        text
    }
}
