package demo

class Shelf {
    List<Item> row
    Map<String, Item> labelled

    static hasMany = [row: Item, labelled: Item]
}
