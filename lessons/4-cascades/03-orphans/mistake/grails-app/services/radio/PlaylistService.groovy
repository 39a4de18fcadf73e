package radio

import grails.gorm.transactions.Transactional

@Transactional
class PlaylistService {
    void drop(String name, String title) {
        Playlist playlist = Playlist.findByName(name)
        Track track = playlist.tracks.find { it.title == title }
        track.delete()
    }
}
