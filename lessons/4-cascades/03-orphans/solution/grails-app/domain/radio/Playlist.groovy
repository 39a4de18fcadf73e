package radio

class Playlist {
    String name

    static hasMany = [tracks: Track]

    static mapping = {
        tracks cascade: 'all-delete-orphan'
    }
}
