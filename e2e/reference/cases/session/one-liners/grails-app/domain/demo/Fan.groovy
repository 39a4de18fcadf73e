package demo

class Fan {
    String name
}
