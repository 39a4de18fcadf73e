package demo

class Parcel {
    String label
}
