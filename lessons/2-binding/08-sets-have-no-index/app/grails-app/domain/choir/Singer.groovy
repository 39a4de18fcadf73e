package choir

class Singer {
    String name
    String voice

    static belongsTo = [choir: Choir]
}
