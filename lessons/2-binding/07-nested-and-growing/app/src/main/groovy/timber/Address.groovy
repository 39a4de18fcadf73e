package timber

class Address {
    String town
}
