package garden

class Plant extends Stamped {
    String name
    Size size

    // What the form shows after saving.
    List<String> tips = []

    static embedded = ['size']
    static transients = ['label', 'tips']

    String getLabel() {
        "$name, $size.height cm"
    }
}
