package radio

class Track {
    String title

    static belongsTo = [playlist: Playlist]

    static constraints = {
        playlist nullable: true
    }
}
