package radio

class Jingle {
    String title

    static belongsTo = [show: Show]
}
