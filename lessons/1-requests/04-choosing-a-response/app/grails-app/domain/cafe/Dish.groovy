package cafe

class Dish {
    String name
    BigDecimal price
}
