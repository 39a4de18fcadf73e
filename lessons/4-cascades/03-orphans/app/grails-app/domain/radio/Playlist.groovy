package radio

class Playlist {
    String name

    static hasMany = [tracks: Track]
}
