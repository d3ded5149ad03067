<p>The data is made up.</p>
