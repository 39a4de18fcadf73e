package garden

class Plant extends Stamped {
    String name
    Size size

    // What the form shows after saving.
    transient List<String> tips = []

    static embedded = ['size']
    static transients = ['label']

    String getLabel() {
        "$name, $size.height cm"
    }
}
