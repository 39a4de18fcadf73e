package shop

class Invoice {
    String customer

    static hasMany = [lines: Line]
}
