package demo

class Money {
    String text

    static Money valueOf(String text) {
        new Money(text: "worth $text")
    }

    String toString() {
        text
    }
}
