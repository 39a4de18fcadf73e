package radio

class Show {
    String title

    static hasMany = [tracks: Track, guests: Guest]

    static mapping = {
        guests batchSize: 10
    }
}
