package demo

class Stamp {
    Integer worth

    static belongsTo = [office: Office]
}
