package demo

class Code {
    String word
    String meaning

    static mapping = {
        id name: 'word', generator: 'assigned'
    }
}
