package shop

class Courier {
    String name

    static hasMany = [parcels: Parcel]
    static belongsTo = Parcel
}
