package wiki

class Notice {
    String text

    static mapping = {
        id generator: 'identity'
    }
}
