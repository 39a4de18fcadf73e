package shop

class Label {
    String code
    Parcel parcel
}
