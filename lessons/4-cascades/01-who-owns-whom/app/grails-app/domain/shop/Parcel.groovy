package shop

class Parcel {
    String town

    static hasOne = [label: Label]
    static hasMany = [couriers: Courier]
}
