package museum

class GuestController {
    GuestService guestService

    def sign(Entry entry) {
        guestService.add(entry)
        render view: 'book', model: [entries: Entry.list(sort: 'id')]
    }
}
