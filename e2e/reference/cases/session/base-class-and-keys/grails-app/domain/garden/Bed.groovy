package garden

class Bed implements Serializable {
    String field
    Integer place

    static mapping = {
        id composite: ['field', 'place']
    }
}
