package demo

class Badge {
    String id
    String text

    static mapping = {
        id generator: 'uuid'
    }
}
