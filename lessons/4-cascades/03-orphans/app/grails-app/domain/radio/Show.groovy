package radio

class Show {
    String name

    static hasMany = [jingles: Jingle]

    static mapping = {
        jingles cascade: 'all-delete-orphan'
    }
}
