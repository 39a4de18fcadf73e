package radio

class Guest {
    String name

    static belongsTo = [show: Show]
}
