<g:paginate total="200" max="10" offset="190" maxsteps="5"/>
