//! Files of every format, and the preview of their reading.
