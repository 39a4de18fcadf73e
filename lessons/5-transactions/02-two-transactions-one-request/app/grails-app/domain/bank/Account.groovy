package bank

class Account {
    String holder
    Integer balance
    Boolean closed = false
}
