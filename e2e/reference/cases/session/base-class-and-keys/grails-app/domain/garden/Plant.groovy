package garden

class Plant extends Stamped {
    String name
    Size size

    static embedded = ['size']
    static transients = ['label']

    String getLabel() {
        "$name, $size.height cm"
    }
}
