package radio

class Track {
    String title

    static belongsTo = [show: Show]

    static mapping = {
        show fetch: 'join'
    }
}
