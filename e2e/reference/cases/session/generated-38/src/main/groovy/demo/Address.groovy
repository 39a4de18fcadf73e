package demo

class Address {
    String street
}
