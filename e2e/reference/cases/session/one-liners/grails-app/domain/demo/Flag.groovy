package demo

class Flag {
    String colour

    static mapping = {
        dynamicInsert true
    }
}
