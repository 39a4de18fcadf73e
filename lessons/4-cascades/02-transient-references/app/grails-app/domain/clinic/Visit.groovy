package clinic

class Visit {
    String reason
    Room room

    static mapping = {
        room cascade: 'save-update'
    }
}
