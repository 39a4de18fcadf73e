package depot

class Parcel {
    String address
    String status = 'packed'
    Integer grams = 0

    static constraints = {
        grams max: 30000
    }

    void ship() {
        markDirty('status')
        status = 'shipped'
    }
}
