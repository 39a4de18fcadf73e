/** A small application with links, a form, an upload, redirects, and a page that tries to get out. */
export const GALLERY: Record<string, string> = {
  'requests.http': '### List\nGET /photo/index\n',
  'grails-app/domain/gallery/Photo.groovy': `package gallery
class Photo {
    String title
    Boolean shared = true
    byte[] image
    static constraints = { image maxSize: 200_000 }
}`,
  'grails-app/controllers/gallery/PhotoController.groovy': `package gallery
import grails.gorm.transactions.Transactional
class PhotoController {
    static allowedMethods = [save: 'POST']
    def index() { [photos: Photo.list()] }
    def create() { [photo: new Photo()] }
    @Transactional
    def save(Photo photo) {
        if (!photo.save()) return render(view: 'create', model: [photo: photo])
        flash.message = "Saved $photo.title"
        redirect action: 'index'
    }
    def search() { render "Looking for $params.q with $params.how" }
    def loop() { redirect action: 'loop' }
    def away() { redirect url: 'https://example.invalid/' }
    def wild() { [host: params.host] }
}`,
  'grails-app/views/photo/index.gsp': `<h1>Photos</h1>
<p role="status">\${flash.message}</p>
<g:each in="\${photos}"><li>\${it.title}, shared: \${it.shared}, \${it.image.encodeAsSHA256()}</li></g:each>
<a href="create">New</a> <g:link action="loop">Loop</g:link> <g:link action="away">Away</g:link>
<form action="/nowhere?old=1">
  <input name="q" aria-label="Words"><input type="hidden" name="action" value="x">
  <button name="how" value="care" formaction="search">Search</button>
</form>`,
  'grails-app/views/photo/create.gsp': `<g:renderErrors bean="\${photo}"/>
<g:uploadForm action="save">
  <label>Title <g:textField name="title" value="\${photo.title}"/></label>
  <label for="shared">Shared</label> <g:checkBox name="shared" value="\${photo.shared}"/>
  <label>Image <input type="file" name="image"></label>
  <g:submitButton name="save" value="Save"/>
</g:uploadForm>`,
  'grails-app/views/photo/wild.gsp': `<meta http-equiv="refresh" content="0;url=\${host}refresh">
<link rel="stylesheet" href="\${host}style"><style>@import url(\${host}import); h1 { background: url(\${host}image) }</style>
<h1 onclick="this.textContent = 'ran'">Wild</h1>
<script>document.querySelector('h1').textContent = 'ran'</script><script src="\${host}script"></script>
<img src="\${host}image" onerror="document.querySelector('h1').textContent = 'ran'"><iframe src="\${host}frame"></iframe>
<a href="javascript:document.write('ran')">Script</a> <a href="https://example.invalid/" target="_top">Outside</a>
<form action="https://example.invalid/" method="post"><button>Post</button></form>`,
};
