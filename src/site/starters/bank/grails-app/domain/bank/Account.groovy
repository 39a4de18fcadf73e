package bank

class Account {
    String holder
    BigDecimal balance
}
