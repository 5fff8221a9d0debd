// The page in the panel of results.
import { render } from '../viewer/viewer';
import { serve } from './page';

serve(render);
