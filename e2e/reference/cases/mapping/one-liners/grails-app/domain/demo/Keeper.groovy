package demo

class Keeper {
    String name
    Address home
    Pet favourite
    Toy mascot
    List<Toy> shelf
    String note

    static embedded = ['home']
    static hasMany = [shelf: Toy]

    static constraints = {
        favourite nullable: true
        mascot nullable: true
        note nullable: true
    }

    static mapping = {
        mascot ignoreNotFound: true
        shelf indexColumn: [name: 'place', type: Integer]
        note sqlType: 'varchar(3)'
    }
}
