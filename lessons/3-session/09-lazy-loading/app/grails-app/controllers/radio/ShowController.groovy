package radio

class ShowController {
    ShowService showService

    def index() {
        render trackCounts(showService.schedule())
    }

    def export() {
        List<Show> shows = Show.withNewSession { showService.schedule() }
        render trackCounts(shows)
    }

    def guests() {
        render Show.list(sort: 'id').collect { "$it.title: ${it.guests*.name.join(', ')}" }.join('\n')
    }

    def playing(String title) {
        Track track = Track.findByTitle(title)
        render "$track.title, on $track.show.title"
    }

    private String trackCounts(List<Show> shows) {
        shows.collect { "$it.title: ${it.tracks.size()} tracks" }.join('\n')
    }
}
