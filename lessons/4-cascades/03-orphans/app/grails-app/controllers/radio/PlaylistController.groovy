package radio

class PlaylistController {
    PlaylistService playlistService

    def drop(String name, String title) {
        playlistService.drop(name, title)
        render "$title is dropped"
    }
}
