<f:all bean="book" class="row" requiredClass="must" labelClass="label" divClass="cell" widget-class="control" widget-invalidClass="bad"/>
