${flash.message} ${bookCount}
<f:table collection="${bookList}"/>
<f:table collection="${bookList}" properties="['title', 'author']"/>
