package demo

class Letter {
    String text
    Office sender
    Office receiver
}
