package demo

class Scarf {
    String colour
    String motto

    static constraints = {
        motto nullable: true
    }

    static mapping = {
        id generator: 'sequence', params: [sequence: 'scarf_numbers']
        dynamicInsert true
        motto defaultValue: "'Onward'"
    }
}
