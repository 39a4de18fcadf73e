package wiki

class Page {
    String title
    String text
}
